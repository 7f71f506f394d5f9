"""The arithmetic and background that the HTML report and the view show for each check."""
