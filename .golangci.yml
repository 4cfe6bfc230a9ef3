version: "2"
run:
  allow-parallel-runners: true
linters:
  default: standard
  enable: [errorlint, gocritic, misspell, revive, unconvert, unparam]
formatters:
  enable: [gofmt]
issues:
  max-same-issues: 0
