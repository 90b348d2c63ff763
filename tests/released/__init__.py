"""What each release left in users' hands, kept byte for byte in a folder named for its commit. Never edit those."""

from pathlib import Path

RELEASE = Path(__file__).parent / "0b923cc"
PROJECTS = sorted((RELEASE / "projects").glob("*.yaml"))
