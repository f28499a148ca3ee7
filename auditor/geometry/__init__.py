"""The building as coordinates describe it: who meets whom, and what that measures."""
