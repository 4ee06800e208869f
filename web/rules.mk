# The evaluator in a browser. Only these targets need Node.js.

LESSONS ?= notebooks
SITE ?= dist/site
WEB_MAIN := ./kernel/internal/evaluator/browser
WEB_PACKAGES := web/node_modules/.package-lock.json
WEB_RUN := cd web && node --import tsx

CHECKS += check-web

.PHONY: web web-module site check-web lint-web test-web bench-web

$(WEB_PACKAGES): web/package.json web/package-lock.json
	@scripts/need npm nodejs npm
	cd web && npm ci --prefer-offline --loglevel=error

web-module:
	GOOS=js GOARCH=wasm GOGC=400 $(GO_BUILD) -ldflags='-s -w' -buildvcs=false -o web/out/evaluator.wasm $(WEB_MAIN)
	GOOS=js GOARCH=wasm scripts/licences $(WEB_MAIN) >web/out/go-licences

# The parts of `gbkernel export --live`, beside the binary.
web: build web-module $(WEB_PACKAGES)
	@scripts/need xz xz-utils
	$(WEB_RUN) tools/parts.ts

# A static JupyterLite site: make site LESSONS=my-course SITE=public
site: web
	$(WEB_RUN) tools/site.ts "$(LESSONS)" "$(SITE)"

# Most of these steps use one core each.
check-web:
	@$(MAKE) --no-print-directory --jobs=2 test-web lint-web

lint-web: $(WEB_PACKAGES)
	GOOS=js GOARCH=wasm GOGC=400 $(PURE) go vet $(WEB_MAIN)
	cd web && node_modules/.bin/tsc && node_modules/.bin/eslint --max-warnings 0

# In Chromium, or in Firefox: make test-web WEB_BROWSER=firefox-esr
WEB_BROWSER ?= chromium
export WEB_BROWSER

test-web: web
	@scripts/need $(WEB_BROWSER) $(WEB_BROWSER)
	$(WEB_RUN) --test --test-concurrency=2 --test-reporter=spec test/*.test.ts

# The size of a live page, the time to its first answer, and how much slower it computes.
bench-web: web
	@scripts/need $(WEB_BROWSER) $(WEB_BROWSER)
	$(WEB_RUN) test/measure.ts
