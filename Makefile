BINARY := bin/gbkernel
PACKAGES ?= ./...
TARGETS := linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64 windows/arm64

LINT_VERSION := v2.15.0
LINT := $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/gbkernel/golangci-lint-$(LINT_VERSION)/golangci-lint

.PHONY: build lint cross test bench

build:
	CGO_ENABLED=0 go build -o $(BINARY) ./cmd/gbkernel

$(LINT):
	GOBIN=$(dir $(LINT)) go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)

lint: $(LINT)
	@files=$$(gofmt -l $$(go list -f '{{.Dir}}' $(PACKAGES))); test -z "$$files" || { echo "needs gofmt: $$files"; exit 1; }
	go vet $(PACKAGES)
	$(LINT) run $(PACKAGES)

cross:
	@set -e; for target in $(TARGETS); do \
		echo "building for $$target"; \
		CGO_ENABLED=0 GOOS=$${target%/*} GOARCH=$${target#*/} go build ./...; \
	done

test:
	go test ./...

bench: build
	go run ./cmd/gbbench $(BINARY)
