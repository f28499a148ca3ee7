"""Plans and sections, as SVG."""
