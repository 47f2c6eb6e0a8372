"""What a faulty device could send between the steps of a case. Every module here is loaded.

Selfcheck inserts it into a passing run. Whether it is illegal there is worked out from the specification and that
run's trace, with none of the judge's code.
"""
