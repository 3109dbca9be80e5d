# Each target installs the Debian or Ubuntu packages that it lacks.

LINT := github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0

.PHONY: run test lint api save-api catalogs build bench package screenshots clean

# Open the app on FILE, or on the farm last used, or on the Philippine example.
run:
	@scripts/run.sh "$(FILE)"

test:
	@scripts/needs.sh build window
	go test ./...
	scripts/smoke.sh

lint:
	@scripts/needs.sh build
	go run $(LINT) run ./...

# Fail on a change that breaks the exported Go names of the last release.
api:
	@scripts/needs.sh build
	scripts/api_test.sh
	scripts/api.sh check

# At a release, promise the exported Go names as they are.
save-api: api
	scripts/api.sh save

# Bring the translations in step with the source, and list what they lack.
catalogs:
	@scripts/needs.sh build
	go run ./internal/words/extract

build:
	@scripts/needs.sh build
	go build -o bin/ ./cmd/...

# Time Tanim beside Clp, HiGHS and Ipopt, and run the Go benchmarks.
bench:
	@scripts/needs.sh build peers
	go build -o bin/ ./cmd/tanim-cli
	/usr/bin/python3 scripts/bench/compare.py bin/tanim-cli
	go test -p 1 -run '^$$' -bench . ./...

# Build the installers into dist/.
package:
	@scripts/needs.sh build package
	rm -rf dist
	packaging/linux/build.sh
	packaging/windows/build.sh
	packaging/macos/build-cli.sh
	cd dist && sha256sum tanim* > SHA256SUMS

# Take the pictures in docs/images again.
screenshots: build
	@scripts/needs.sh window pictures
	scripts/screenshots.sh

clean:
	rm -rf bin dist
