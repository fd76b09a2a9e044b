package store

import (
	"cmp"
	"encoding/base64"
	"encoding/binary"
	"errors"
	"hash/crc32"
)

// position is a result's place in the order of a search. For a descending sort, rank is the
// negated key, so that positions always rise.
type position struct{ rank, id int64 }

func (p position) before(q position) bool { return p.rank < q.rank || p.rank == q.rank && p.id < q.id }

func (p position) compare(q position) int {
	return cmp.Or(cmp.Compare(p.rank, q.rank), cmp.Compare(p.id, q.id))
}

// cursor names the place after p. It holds p and a checksum of p and the search, so it stays valid
// as the catalogue grows, and is refused by any other search.
func (q Query) cursor(p position) string {
	b := binary.AppendVarint(binary.AppendVarint(nil, p.rank), p.id)
	sum := crc32.Update(crc32.ChecksumIEEE([]byte(q.SQL())), crc32.IEEETable, b)
	return base64.RawURLEncoding.EncodeToString(binary.BigEndian.AppendUint32(b, sum))
}

var errCursor = errors.New("this cursor is damaged or belongs to another search: start again from the first page")

func (q Query) parseCursor(text string) (*position, error) {
	b, err := base64.RawURLEncoding.DecodeString(text)
	rank, size := binary.Varint(b)
	if err != nil || size <= 0 {
		return nil, errCursor
	}
	id, _ := binary.Varint(b[size:])
	p := position{rank, id}
	// No key comes near 2⁶², and the search adds one to a rank and negates it.
	if q.cursor(p) != text || id < 1 || rank < -1<<62 || rank > 1<<62 {
		return nil, errCursor
	}
	return &p, nil
}
