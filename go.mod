module github.com/pivot-playground/pivot

go 1.26.0

ignore ./web
