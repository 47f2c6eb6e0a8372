"""Testing a station: default replies, preparation and clean-up."""
