package main

import "strings"

// examples ends the help of a command. A test parses them all.
func examples(commands ...string) string {
	return "Examples:\n\n    ruche " + strings.Join(commands, "\n    ruche ")
}

func (*serveCommand) Help() string {
	return examples("serve", "serve --database-url postgres://ruche@localhost/ruche --public-url https://ruche.example.org --behind-proxy")
}

func (*botCommand) Help() string {
	return examples("bot --server http://127.0.0.1:8080", "bot --server http://127.0.0.1:8080 --shard 1 --shards 2")
}

func (*demoCommand) Help() string {
	return examples("demo", "demo --listen 127.0.0.1:9000 --still")
}

func (*createToken) Help() string {
	return examples("token create --scope bot", "token create --scope read --community 100000000000000001 --member 200000000000000001")
}

func (listTokens) Help() string {
	return examples("token list")
}

func (*revokeToken) Help() string {
	return examples("token revoke 3")
}

func (*loginLinkCommand) Help() string {
	return examples("login-link --public-url https://ruche.example.org")
}

func (*verifyCommand) Help() string {
	return examples("verify", "verify --repair")
}

func (*doctorCommand) Help() string {
	return examples("doctor --data /var/lib/ruche")
}

func (*readyCommand) Help() string {
	return examples("ready --server http://127.0.0.1:8080")
}

func (versionCommand) Help() string {
	return examples("version")
}
