description: A small CSMS.
system: CSMS
