"""What a file's content is: type, PRONOM id, encryption, embedded date."""
