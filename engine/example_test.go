package engine_test

import (
	"fmt"
	"log"

	"reescatalogue/engine"
)

// The paper's Example 3.1. A monomial lists its exponents of T0, T1, X0, X1 and X2.
func ExampleIdeal_Resolve() {
	r, err := engine.Ideal{D1: 15, D2: 13, U1: 9, U2: 6}.Resolve()
	if err != nil {
		log.Fatal(err)
	}
	for _, g := range r.Generators {
		fmt.Println(g.GraphRow(), g.Lead, "-", g.Tail)
	}
	fmt.Println(r.Graph().Edges)
	// Output:
	// upper [6 0 0 1 0] - [0 6 1 0 0]
	// lower [0 7 0 1 0] - [9 0 0 0 1]
	// lower [0 1 0 2 0] - [3 0 1 0 1]
	// upper [3 0 0 3 0] - [0 5 2 0 1]
	// lower [0 0 0 5 0] - [0 4 3 0 2]
	// [{1 3} {2 3} {1 4} {3 4} {3 5} {4 5}]
}

func ExampleIdeal_Invariants() {
	v := engine.Ideal{D1: 21, D2: 21, U1: 6, U2: 15}.Invariants()
	fmt.Println(v.Family, v.Betti, v.E0, v.E1, v.E2)
	// Output: 2-7-on [6 8 3] 441 189 198
}

// One Resolution and one buffer serve any number of ideals.
func ExampleResolution_Compute() {
	var (
		r    engine.Resolution
		data []byte
	)
	for i := range engine.Ideals(2, 3) {
		err := r.Compute(i)
		if err == nil {
			data, err = r.AppendBinary(data[:0])
		}
		if err != nil {
			log.Fatal(err)
		}
		if i.PlaneCurve() {
			fmt.Println(i, "has", len(r.Generators), "generators")
		}
	}
	// Output:
	// 2.2.1.1 has 3 generators
	// 3.3.1.2 has 4 generators
	// 3.3.2.1 has 4 generators
}

// The last generator of every ideal in 3-5-above is X1^5 − T0^(5·u1−3·d1)·T1^(5·u2−2·d2)·X0^3·X2^2.
func ExampleFamily_Resolve() {
	s, err := engine.Family{P: 3, T: 5, Side: engine.Above}.Resolve()
	if err != nil {
		log.Fatal(err)
	}
	tail := s.Generators[4].Tail
	fmt.Printf("%+v\n%+v\n", tail.T0, tail.T1)
	// Output:
	// {D1:-3 D2:0 U1:5 U2:0}
	// {D1:0 D2:-2 U1:0 U2:5}
}

func ExampleReduce() {
	r := engine.Reduce([]engine.Point{{T0: 8, T1: 2}, {T0: 3, T1: 5}, {T0: 1, T1: 7}, {T0: 4, T1: 6}})
	i, _ := r.Ideal()
	fmt.Println(i, "times", r.Factor, "without", r.Redundant)
	// Output: 7.5.2.3 times {1 2} without [{4 6}]
}
