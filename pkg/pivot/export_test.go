package pivot

import "context"

// Eliminate returns the network that direct elimination leaves on the roots, paying or not.
func Eliminate(net *Network, plan *Plan) *Network {
	e := elimination{net: net, meter: &newSolver(context.Background(), net, SolveOptions{}).meter}
	e.plant(plan, func(int, int) bool { return true })
	return e.compose()
}
