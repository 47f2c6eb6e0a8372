"""The WebSocket connection to the other side: listening for a station, or dialling a CSMS."""
