version: "2"
linters:
  default: standard
  enable:
    - bodyclose
    - errorlint
    - gocritic
    - nilerr
    - revive
    - rowserrcheck
    - sqlclosecheck
    - unconvert
    - unparam
  exclusions:
    generated: strict
    presets: [std-error-handling]
formatters:
  enable: [gofmt]
  exclusions:
    generated: strict
