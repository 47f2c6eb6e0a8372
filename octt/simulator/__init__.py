"""A simulated station and a simulated CSMS, written from Part 2. They share no code with the judge."""
