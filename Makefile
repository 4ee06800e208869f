BINARY := bin/gbkernel
PACKAGES ?= ./...
NOTEBOOKS ?= $(wildcard notebooks/*.ipynb)
TARGETS ?= linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64 windows/arm64
# One setting for building, linting and testing, so that each package is compiled once.
PURE := CGO_ENABLED=0 GOFLAGS="$$(go env GOFLAGS) -trimpath"
GO_BUILD := $(PURE) go build
# What is only checked is not optimised, which compiles faster.
GO_CHECK := GOGC=400 $(GO_BUILD) -gcflags='all=-N -l -dwarf=false'

# What runs in a browser.
WASM_PACKAGES := ./algebra/... ./kernel/internal/evaluator/...

TOOLS := $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/gbkernel
LINT_VERSION := v2.15.0
LINT := $(TOOLS)/golangci-lint-$(LINT_VERSION)/golangci-lint
APIDIFF_VERSION := v0.0.0-20261211212107-2c960c75c82f
APIDIFF := $(TOOLS)/apidiff-$(APIDIFF_VERSION)/apidiff

# The targets that .ci/run makes, in order. A folder brings its own in a file rules.mk.
CHECKS := lint test promises wasm cross
.DEFAULT_GOAL := build
include $(wildcard */rules.mk)

.PHONY: build notebook notebooks checks lint test test-go test-jupyter promises wasm cross dist bench bench-kernel differential

build:
	$(GO_BUILD) -o $(BINARY) ./cmd/gbkernel

# Installs the kernel and opens the tour.
notebook: build
	$(BINARY) install
	@scripts/jupyter-open notebooks/tour.ipynb

# Refreshes the outputs saved in the notebooks.
notebooks: build
	@set -e; for notebook in $(NOTEBOOKS); do echo "running $$notebook"; $(BINARY) run $$notebook; done

$(LINT):
	GOBIN=$(dir $(LINT)) GOGC=400 $(PURE) go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)

$(APIDIFF):
	GOBIN=$(dir $(APIDIFF)) GOGC=400 $(PURE) go install golang.org/x/exp/cmd/apidiff@$(APIDIFF_VERSION)

checks:
	@echo $(CHECKS)

lint: $(LINT)
	@set -e; files=$$("$$(go env GOROOT)/bin/gofmt" -l $$(go list -f '{{.Dir}}' $(PACKAGES))); test -z "$$files" || { echo "needs gofmt: $$files"; exit 1; }
	GOGC=400 $(PURE) go vet $(PACKAGES)
	$(PURE) $(LINT) run $(PACKAGES)

test: test-go test-jupyter

test-go:
	$(PURE) go test -vet=off $(PACKAGES)
	@scripts/need cc gcc libc6-dev
	CGO_ENABLED=1 go test -vet=off -race ./internal/work ./kernel/internal/wire ./kernel/internal/jupyter ./kernel/internal/transcript
	CGO_ENABLED=1 go test -vet=off -race -run Serve ./kernel

# Drives the built kernel with Jupyter's own clients.
test-jupyter: build
	@scripts/jupyter-python -W ignore -m unittest discover --start-directory tests --verbose

# Holds this tree to the release: its Go API, notebooks and saved values.
promises: build $(APIDIFF)
	$(PURE) scripts/promises $(BINARY) $(APIDIFF)

# Compares with the installed peers on random inputs: make differential ARGS="-topic fans -count 500"
differential: build
	$(PURE) go run ./cmd/gbdiff $(ARGS) $(BINARY)

wasm:
	GOOS=js GOARCH=wasm GOGC=400 $(GO_BUILD) $(WASM_PACKAGES)
	@set -e; imports=$$(GOOS=js GOARCH=wasm go list -deps $(WASM_PACKAGES)); \
		if echo "$$imports" | grep zeromq; then echo "the evaluator must import no transport"; exit 1; fi

# With the host, these two compile every file that a build constraint guards.
cross:
	GOOS=windows GOARCH=arm64 $(GO_CHECK) ./...
	GOOS=darwin GOARCH=arm64 $(GO_CHECK) ./internal/...

dist: web
	@scripts/need zip zip
	scripts/dist dist $(TARGETS)

bench: build
	$(PURE) go run ./cmd/gbbench $(ARGS) $(BINARY)

bench-kernel: build
	@scripts/jupyter-python tests/bench_kernel.py
