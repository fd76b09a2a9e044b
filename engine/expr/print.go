package expr

import "strings"

// The levels of precedence, loosest first.
const (
	levelIff = iota
	levelImplies
	levelOr
	levelAnd
	levelNot
	levelComparison
	levelSum
	levelProduct
	levelSign
	levelPower
	levelAtom
)

// infix is an operator, with its level and the least levels that its operands have without brackets.
type infix struct {
	text               string
	level, left, right int
}

var infixes = map[Op]infix{
	Iff: {" iff ", levelIff, levelImplies, levelImplies}, Implies: {" implies ", levelImplies, levelOr, levelImplies},
	Or: {" or ", levelOr, levelOr, levelAnd}, And: {" and ", levelAnd, levelAnd, levelNot},
	Eq: {" = ", levelComparison, levelSum, levelSum}, Ne: {" != ", levelComparison, levelSum, levelSum},
	Lt: {" < ", levelComparison, levelSum, levelSum}, Le: {" <= ", levelComparison, levelSum, levelSum},
	Gt: {" > ", levelComparison, levelSum, levelSum}, Ge: {" >= ", levelComparison, levelSum, levelSum},
	Add: {" + ", levelSum, levelSum, levelProduct}, Sub: {" - ", levelSum, levelSum, levelProduct},
	Mul: {"*", levelProduct, levelProduct, levelPower}, Div: {"/", levelProduct, levelProduct, levelPower},
	Mod: {" % ", levelProduct, levelProduct, levelPower}, Pow: {"^", levelPower, levelAtom, levelAtom},
}

// String writes the node so that it parses back to one of the same meaning. A nil node is empty.
func (n *Node) String() string {
	if n == nil {
		return ""
	}
	text, _ := n.print()
	return text
}

func (n *Node) operand(least int) string {
	text, level := n.print()
	if level < least {
		return "(" + text + ")"
	}
	return text
}

func (n *Node) print() (text string, level int) {
	if in, ok := infixes[n.Op]; ok {
		return n.Args[0].operand(in.left) + in.text + n.Args[1].operand(in.right), in.level
	}
	switch n.Op {
	case Const:
		return n.printConstant()
	case Name:
		return n.Symbol.Name, levelAtom
	case Call:
		return n.Symbol.Name + "(" + printList(n.Args) + ")", levelAtom
	case Neg:
		return "-" + n.Args[0].operand(levelPower), levelSign
	case Not:
		return "not " + n.Args[0].operand(levelSum), levelNot
	case IsNull:
		return n.Args[0].operand(levelSum) + " is null", levelComparison
	case In:
		return n.Args[0].operand(levelSum) + " in {" + printList(n.Args[1:]) + "}", levelComparison
	case Congruent:
		return n.Args[0].operand(levelSum) + " ≡ " + n.Args[1].operand(levelSum) + " (mod " + n.Args[2].operand(levelSum) + ")", levelComparison
	}
	for name, f := range functions {
		if f.op == n.Op {
			text = name
		}
	}
	return text + "(" + printList(n.Args) + ")", levelAtom
}

func (n *Node) printConstant() (text string, level int) {
	switch text = n.Value.String(); {
	case n.Kind == Text:
		return "'" + n.Word + "'", levelAtom
	case n.Value.IsNull():
		return "null", levelAtom
	case n.Kind == Condition && n.Value.IsZero():
		return "false", levelAtom
	case n.Kind == Condition:
		return "true", levelAtom
	case strings.Contains(text, "/"):
		return text, levelProduct
	case text[0] == '-':
		return text, levelSign
	}
	return text, levelAtom
}

func printList(nodes []*Node) string {
	texts := make([]string, len(nodes))
	for k, n := range nodes {
		texts[k] = n.String()
	}
	return strings.Join(texts, ", ")
}
