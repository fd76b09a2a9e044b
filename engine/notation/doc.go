// Package notation reads ideals as people type them and writes them for people and programs.
//
// [Parse] reads one ideal in any notation. [Write] writes an ideal with its resolution in a
// [Format], and [List] writes many ideals, without their resolutions, for an algebra system. [Row]
// and [Record] are the two shapes of an ideal in JSON.
package notation
