"""The played station's default answers, a file for each functional block. They are found by this folder."""
