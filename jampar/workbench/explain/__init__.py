"""Why a parse won, and why an expected parse lost."""
