package dbfile

import (
	"context"
	"runtime"
	"slices"
	"sync"
	"time"
	"unsafe"

	"modernc.org/libc"
	sqlite3 "modernc.org/sqlite/lib"
)

// Blobs reads stored_vectors straight into the caller's memory, where database/sql would copy each
// blob three times. It explains no failure and notices no change of the file, so its caller tests
// each blob's checksum, and falls back on a statement. It is safe for concurrent use.
type Blobs struct {
	dsn  func() (string, error)
	idle chan *blobConnection
}

// NewBlobs returns a reader that keeps up to the given number of connections. It opens none yet.
func NewBlobs(ctx context.Context, path string, connections int) *Blobs {
	ctx = context.WithoutCancel(ctx)
	return &Blobs{idle: make(chan *blobConnection, connections), dsn: sync.OnceValues(func() (string, error) {
		dsn, _, err := ReadDSN(ctx, path)
		return dsn, err
	})}
}

type blobConnection struct {
	sync.Mutex
	tls      *libc.TLS
	db, blob uintptr
}

// transactionTime bounds how long an open blob keeps a writer from reusing its log.
const transactionTime = 100 * time.Millisecond

// Read returns the blob with the given id in the buffer's memory, which it grows if need be, or nil.
func (b *Blobs) Read(id int64, buffer []byte) []byte {
	var c *blobConnection
	select {
	case c = <-b.idle:
	default:
		dsn, err := b.dsn()
		if err != nil {
			return nil
		}
		c = &blobConnection{tls: libc.NewTLS()}
		if !c.call(&c.db, func(out uintptr, texts []uintptr) int32 {
			return sqlite3.Xsqlite3_open_v2(c.tls, texts[0], out, sqlite3.SQLITE_OPEN_READONLY|sqlite3.SQLITE_OPEN_URI|sqlite3.SQLITE_OPEN_NOMUTEX, 0)
		}, dsn) {
			c.close()
			return nil
		}
	}
	data := c.read(id, buffer)
	select {
	case b.idle <- c:
	default:
		c.close()
	}
	return data
}

// call runs a function that takes C strings and writes a pointer, and reports whether it succeeded.
func (c *blobConnection) call(result *uintptr, function func(out uintptr, texts []uintptr) int32, texts ...string) bool {
	const pointerSize = int(unsafe.Sizeof(uintptr(0)))
	out, pointers := c.tls.Alloc(pointerSize), make([]uintptr, len(texts))
	defer c.tls.Free(pointerSize)
	for k, text := range texts {
		var err error
		if pointers[k], err = libc.CString(text); err != nil {
			return false
		}
		defer libc.Xfree(c.tls, pointers[k])
	}
	code := function(out, pointers)
	*result = libc.AtomicLoadPUintptr(out)
	return code == sqlite3.SQLITE_OK
}

func (c *blobConnection) read(id int64, buffer []byte) []byte {
	c.Lock()
	defer c.Unlock()
	if c.blob != 0 && sqlite3.Xsqlite3_blob_reopen(c.tls, c.blob, id) != sqlite3.SQLITE_OK {
		c.endTransaction()
		return nil
	}
	if c.blob == 0 {
		if !c.call(&c.blob, func(out uintptr, texts []uintptr) int32 {
			return sqlite3.Xsqlite3_blob_open(c.tls, c.db, texts[0], texts[1], texts[2], id, 0, out)
		}, "main", "stored_vectors", "data") {
			return nil
		}
		time.AfterFunc(transactionTime, func() {
			c.Lock()
			defer c.Unlock()
			c.endTransaction()
		})
	}
	// No part comes near this size, which a damaged length could exceed.
	const most = 1 << 28
	size := int(sqlite3.Xsqlite3_blob_bytes(c.tls, c.blob))
	if size <= 0 || size > most {
		return nil
	}
	data := slices.Grow(buffer[:0], size)[:size]
	var pinner runtime.Pinner
	pinner.Pin(&data[0])
	defer pinner.Unpin()
	if sqlite3.Xsqlite3_blob_read(c.tls, c.blob, uintptr(unsafe.Pointer(&data[0])), int32(size), 0) != sqlite3.SQLITE_OK {
		return nil
	}
	return data
}

func (c *blobConnection) endTransaction() {
	if c.blob != 0 {
		sqlite3.Xsqlite3_blob_close(c.tls, c.blob)
		c.blob = 0
	}
}

func (c *blobConnection) close() {
	c.Lock()
	defer c.Unlock()
	c.endTransaction()
	sqlite3.Xsqlite3_close_v2(c.tls, c.db)
	c.tls.Close()
}

// Close closes the connections. No read may be under way.
func (b *Blobs) Close() {
	for len(b.idle) > 0 {
		(<-b.idle).close()
	}
}
