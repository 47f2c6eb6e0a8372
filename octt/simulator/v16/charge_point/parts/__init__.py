"""The functional blocks of its firmware. Every Part here is loaded."""
