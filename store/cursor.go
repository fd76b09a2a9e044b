package store

import (
	"encoding/base64"
	"encoding/binary"
	"errors"
	"hash/crc32"

	"reescatalogue/store/internal/scan"
)

// cursor names the place after p. It holds p and a checksum of p and the search, so it stays valid
// as the catalogue grows, and is refused by any other search.
func (q Query) cursor(p scan.Position) string {
	b := binary.AppendVarint(binary.AppendVarint(nil, p.Rank), p.ID)
	sum := crc32.Update(crc32.ChecksumIEEE([]byte(q.fingerprint())), crc32.IEEETable, b)
	return base64.RawURLEncoding.EncodeToString(binary.BigEndian.AppendUint32(b, sum))
}

// fingerprint tells searches apart. Without a condition it is the search's SQL, on which the cursors
// that users have kept depend.
func (q Query) fingerprint() string {
	where := q.where
	if q.where = nil; where == nil {
		return q.SQL()
	}
	return q.SQL() + "\n" + where.String()
}

var errCursor = errors.New("this cursor is damaged or belongs to another search: start again from the first page")

func (q Query) parseCursor(text string) (*scan.Position, error) {
	b, err := base64.RawURLEncoding.DecodeString(text)
	rank, size := binary.Varint(b)
	if err != nil || size <= 0 {
		return nil, errCursor
	}
	id, _ := binary.Varint(b[size:])
	p := scan.Position{Rank: rank, ID: id}
	// No key comes near 2⁶², and the search adds one to a rank and negates it.
	if q.cursor(p) != text || id < 1 || rank < -1<<62 || rank > 1<<62 {
		return nil, errCursor
	}
	return &p, nil
}
