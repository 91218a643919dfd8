"""What every layer needs: files, binary storage, the shipped resources and scratch space."""
