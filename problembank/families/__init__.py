"""Steps, sketches and mistakes that several problems share."""
