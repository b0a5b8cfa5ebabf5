"""What a problem is, the physics, the problems, and their variants, answers and tolerances."""
