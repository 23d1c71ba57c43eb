# QGIS's Python packages belong to the system's interpreter, whichever comes first on PATH.
SYSTEM_PYTHON ?= /usr/bin/python3
OLDEST_PYTHON ?= python3.9
TOOLS := build/venv/bin
PACKAGE := build/path/corridor_review
SHIPPED := __init__.py plugin.py metadata.txt core gis ui i18n resources
SOURCE := __init__.py plugin.py core gis ui
RUN := PYTHONPATH=$(CURDIR)/build/path:$(CURDIR)/tests QT_QPA_PLATFORM=offscreen LANG=C.UTF-8 \
	PROJ_DATA=/usr/share/proj

.PHONY: demo test lint test-engineering test-processing test-desktop test-qgis-3.40 test-qgis-3.44 test-oldest test-pip test-qt6 bench accuracy zip translations docs system

demo: system $(PACKAGE)
	$(RUN) $(SYSTEM_PYTHON) scripts/demo.py build/demo

test: lint
	$(MAKE) --no-print-directory -j2 --output-sync test-engineering test-desktop test-processing

test-engineering: $(TOOLS)/ruff $(PACKAGE)
	$(RUN) $(TOOLS)/pytest -q tests/engineering

test-processing: $(TOOLS)/ruff $(PACKAGE)
	$(RUN) $(TOOLS)/pytest -q tests/processing tests/project

# QGS105 asks for a global iface, and QGS2 is an experimental guess at unchecked results.
lint: $(TOOLS)/ruff $(PACKAGE)
	$(TOOLS)/ruff check .
	$(TOOLS)/ruff format --check .
	MYPYPATH=build/path:build/stubs $(TOOLS)/mypy -p corridor_review
	$(RUN) $(TOOLS)/lint-imports --no-cache
	$(TOOLS)/flake8 --select QGS --extend-ignore QGS105,QGS2 $(SOURCE)
	$(TOOLS)/python scripts/check_security.py $(SOURCE)

test-desktop: $(TOOLS)/ruff $(PACKAGE)
	$(RUN) $(TOOLS)/python tests/desktop/launch.py

test-qgis-3.40:
	bash scripts/in_debian_root.sh trixie demo test

test-qgis-3.44:
	bash scripts/in_debian_root.sh forky demo test

test-oldest: system $(PACKAGE)
	$(OLDEST_PYTHON) -m venv build/oldest
	build/oldest/bin/pip install -q --only-binary :all: -r scripts/requirements-oldest.txt
	build/oldest/bin/python scripts/check_old_libraries.py core gis ui
	bash scripts/lend_qgis.sh build/oldest
	$(RUN) QGIS_PREFIX_PATH=/usr build/oldest/bin/pytest -q tests/engineering tests/processing

test-pip: system
	bash scripts/test_pip_install.sh $(SYSTEM_PYTHON)

test-qt6: system $(PACKAGE)
	$(SYSTEM_PYTHON) -m venv --system-site-packages build/qt6
	build/qt6/bin/pip install -q PyQt6 pytest
	build/qt6/bin/python scripts/check_qt6.py $(SOURCE)
	$(RUN) build/qt6/bin/python -m pytest -q tests/qt6

bench accuracy: $(TOOLS)/ruff $(PACKAGE)
	$(RUN) $(TOOLS)/python scripts/$@.py $(PARTS)

zip:
	$(SYSTEM_PYTHON) scripts/build_zip.py dist/corridor_review.zip

translations: system
	$(SYSTEM_PYTHON) scripts/translations.py

docs: system $(PACKAGE)
	$(RUN) $(SYSTEM_PYTHON) scripts/rules_table.py

system:
	@bash scripts/install_system_packages.sh

$(TOOLS)/ruff: scripts/requirements.txt | system
	$(SYSTEM_PYTHON) -m venv --system-site-packages build/venv
	$(TOOLS)/pip install -q -r $<
	@# Types are checked against one numpy, as its stubs change much from version to version.
	$(TOOLS)/pip install -q --upgrade --target build/stubs --python-version 3.11 --only-binary :all: numpy==1.26.4
	touch $@

# The checkout may have any name, so the tools find the package here.
$(PACKAGE):
	@mkdir -p $@
	@$(foreach part,$(SHIPPED),ln -s ../../../$(part) $@/$(part);)
