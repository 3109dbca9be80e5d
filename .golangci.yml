version: "2"
run:
  tests: true
  timeout: 30m
linters:
  default: standard
  enable: [copyloopvar, errorlint, gocritic, intrange, nilerr, nolintlint, revive, unconvert, unparam, usetesting]
  exclusions:
    presets: [std-error-handling]
formatters:
  enable: [gofmt, goimports]
  settings:
    goimports:
      local-prefixes: [github.com/tanim-planner/tanim]
