"""What every document does alike: a wall's leaves, its members' stiffness and its out-of-plane load."""
