"""The application: commands, the assignment folder, rendering, exports and the students' page."""
