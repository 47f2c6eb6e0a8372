"""The server for firmware downloads and log uploads. `http` and `ftp` load their libraries, so import them late."""
