PYTHON ?= python3
TASKS := demo test test-lowest lint selfcheck generated

.PHONY: $(TASKS)
$(TASKS):
	$(PYTHON) dev.py $@
