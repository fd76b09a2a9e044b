package worker

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"errors"
	"strings"
)

// rowsPerInsert is how many rows one statement inserts. Each run of a statement costs the driver far
// more than a row does.
const rowsPerInsert = 64

// inserter inserts many rows straight through the driver, past the conversions of database/sql.
type inserter struct {
	conn       *sql.Conn
	statements map[insertShape]driver.Stmt
	arguments  []driver.NamedValue
}

type insertShape struct {
	table       string
	rows, width int
}

// insert adds count rows of width values to the table. fill sets the values of one row.
func (in *inserter) insert(table string, count, width int, fill func(row int, values []driver.NamedValue)) error {
	for len(in.arguments) < rowsPerInsert*width {
		in.arguments = append(in.arguments, driver.NamedValue{Ordinal: len(in.arguments) + 1})
	}
	return in.conn.Raw(func(conn any) error {
		for done, rows := 0, rowsPerInsert; done < count; done += rows {
			for rows > count-done {
				rows /= 4
			}
			statement, err := in.statement(conn.(driver.Conn), insertShape{table, rows, width})
			if err != nil {
				return err
			}
			for k := range rows {
				fill(done+k, in.arguments[k*width:(k+1)*width])
			}
			if _, err := statement.(driver.StmtExecContext).ExecContext(context.Background(), in.arguments[:rows*width]); err != nil {
				return err
			}
		}
		return nil
	})
}

func (in *inserter) insertIntegers(r integerRows) error {
	return in.insert(r.table, len(r.values)/r.width, r.width, func(row int, values []driver.NamedValue) {
		for k := range values {
			values[k].Value = r.values[row*r.width+k]
		}
	})
}

func (in *inserter) statement(conn driver.Conn, shape insertShape) (driver.Stmt, error) {
	if statement, ok := in.statements[shape]; ok {
		return statement, nil
	}
	// OR FAIL spares SQLite a statement journal; after a failure the whole transaction is rolled back.
	row := "(" + strings.Repeat("?,", shape.width-1) + "?)"
	statement, err := conn.Prepare("INSERT OR FAIL INTO " + shape.table + " VALUES " + strings.Repeat(row+",", shape.rows-1) + row)
	if err == nil {
		in.statements[shape] = statement
	}
	return statement, err
}

func (in *inserter) close() error {
	return in.conn.Raw(func(any) (err error) {
		for _, statement := range in.statements {
			err = errors.Join(err, statement.Close())
		}
		return err
	})
}
