package model

import "ruche/server/fault"

// TranslationsInput is one text in both languages.
type TranslationsInput = fault.Text
