"""The simulated CSMS's functions, a file for each functional block. They are found by this folder."""
