// Package notation reads ideals as people type them and writes them for people and programs.
//
// [Parse] reads one ideal in any notation, [ParseAll] a paste and [Read] a file of them.
// [Write] and [Writer] write ideals
// with their resolutions in a [Format], and [List] writes many ideals, without their resolutions, for
// an algebra system. [Row] and [Record] are the two shapes of an ideal in JSON.
//
// Reading has three stages: normalize respells typeset text in ASCII, unwrap strips what an algebra
// system puts around the generators, and a scanner evaluates what is left.
package notation
