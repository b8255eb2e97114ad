"""Questions that are answered by running a sheet again on other inputs."""
