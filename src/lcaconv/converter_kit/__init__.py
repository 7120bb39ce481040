"""What converters are built from: their contract with the driver, and the parts that several of them use."""
