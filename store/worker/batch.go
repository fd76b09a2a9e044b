package worker

import (
	"crypto/sha256"
	"encoding/binary"
	"slices"

	"reescatalogue/engine"
	block "reescatalogue/store/worker/internal/schema1"
)

// idealColumns lists the integer columns of stored_ideals in the table's order; data follows them.
var idealColumns = [...]struct {
	name string
	key  block.Key
}{
	{"id", block.ID}, {"d1", block.D1}, {"d2", block.D2}, {"u1", block.U1}, {"u2", block.U2},
	{"family_id", block.Family}, {"t", block.RelationType}, {"r", block.Betti0},
	{"e1", block.E1}, {"e2", block.E2}, {"normal_e1", block.NormalE1}, {"primitive", block.Primitive},
}

// batch holds everything that is stored for one block.
type batch struct {
	block   engine.Block
	firstID int64
	rows    []block.Values
	// The serialized resolution of rows[k] is data[ends[k]:ends[k+1]].
	data     []byte
	ends     []int
	packed   block.Packed
	checksum [sha256.Size]byte
	// finished is the summary of the block's degree if this is its last block, else nil.
	finished *summary
}

// compute fills the batch, reusing its memory, and adds the block to its degree's summary.
func (b *batch) compute(of engine.Block, degree *summary) error {
	size := int(of.Size())
	b.block, b.firstID = of, of.FirstID()
	b.rows, b.data, b.ends = slices.Grow(b.rows[:0], size)[:size], b.data[:0], append(b.ends[:0], 0)
	var resolution engine.Resolution
	for i := range of.Ideals() {
		k := len(b.ends) - 1
		b.rows[k].Set(b.firstID+int64(k), i)
		err := resolution.Compute(i)
		if err == nil {
			b.data, err = resolution.AppendBinary(b.data)
		}
		if err != nil {
			return err
		}
		b.ends = append(b.ends, len(b.data))
	}
	b.packed, b.checksum = block.Pack(b.rows), b.sum()
	degree.add(b)
	b.finished = nil
	if of.D1 == of.D2 {
		b.finished = degree
	}
	return nil
}

func (b *batch) resolution(k int) []byte { return b.data[b.ends[k]:b.ends[k+1]] }

// sum hashes each row's integer columns and the length of its data as varints, then all the data.
func (b *batch) sum() [sha256.Size]byte {
	hash := sha256.New()
	numbers := make([]byte, 0, 32*len(b.rows))
	for k := range b.rows {
		for _, column := range &idealColumns {
			numbers = binary.AppendUvarint(numbers, uint64(b.rows[k][column.key]))
		}
		numbers = binary.AppendUvarint(numbers, uint64(len(b.resolution(k))))
	}
	hash.Write(numbers)
	hash.Write(b.data)
	return [sha256.Size]byte(hash.Sum(nil))
}

func idealOf(row *block.Values) engine.Ideal {
	return engine.Ideal{D1: row[block.D1], D2: row[block.D2], U1: row[block.U1], U2: row[block.U2]}
}
