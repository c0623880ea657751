"""The machine: files, locks, worker processes, safe XML, templates."""
