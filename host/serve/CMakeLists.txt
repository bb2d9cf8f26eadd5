# The practice server.
