"""Testing a station of any version: the endpoints, the operator's actions and the restore journal."""
