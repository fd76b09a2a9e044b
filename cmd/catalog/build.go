package main

type buildCommand struct{}
