package main

type sliceCommand struct{}
