BINARY := bin/gbkernel
PACKAGES ?= ./...
NOTEBOOKS ?= $(wildcard notebooks/*.ipynb)
TARGETS ?= linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64 windows/arm64
# One setting for building, linting and testing, so that each package is compiled once.
PURE := CGO_ENABLED=0 GOFLAGS="$$(go env GOFLAGS) -trimpath"
GO_BUILD := $(PURE) go build

LINT_VERSION := v2.15.0
LINT := $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/gbkernel/golangci-lint-$(LINT_VERSION)/golangci-lint

.PHONY: build notebook notebooks lint test test-go test-jupyter cross dist bench bench-kernel differential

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

lint: $(LINT)
	@files=$$(gofmt -l $$(go list -f '{{.Dir}}' $(PACKAGES))); test -z "$$files" || { echo "needs gofmt: $$files"; exit 1; }
	GOGC=400 $(PURE) go vet $(PACKAGES)
	$(PURE) $(LINT) run $(PACKAGES)

test: test-go test-jupyter

test-go:
	$(PURE) go test -vet=off $(PACKAGES)
	go test -vet=off -race ./internal/work ./kernel/internal/wire ./kernel/internal/jupyter ./kernel/internal/transcript
	go test -vet=off -race -run Serve ./kernel

# Drives the built kernel with Jupyter's own clients.
test-jupyter: build
	@scripts/jupyter-python -W ignore -m unittest discover --start-directory tests --verbose

# Compares with the installed peers on random inputs: make differential ARGS="-topic fans -count 500"
differential: build
	go run ./cmd/gbdiff $(ARGS) $(BINARY)

# What is only checked is not optimised, which compiles faster.
cross: build
	@set -e; for target in $(filter-out $(shell go env GOOS)/$(shell go env GOARCH),$(TARGETS)); do \
		echo "building for $$target"; \
		GOOS=$${target%/*} GOARCH=$${target#*/} GOGC=400 $(GO_BUILD) -gcflags='all=-N -l -dwarf=false' ./...; \
	done

dist:
	scripts/dist dist $(TARGETS)

bench: build
	go run ./cmd/gbbench $(BINARY)

bench-kernel: build
	@scripts/jupyter-python tests/bench_kernel.py
