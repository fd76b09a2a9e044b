package main

type conjectureCommand struct{}
