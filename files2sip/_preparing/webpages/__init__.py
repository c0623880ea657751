"""HTML, of web pages and of mail, made safe and fit to be printed."""
