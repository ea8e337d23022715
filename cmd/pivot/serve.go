package main

import (
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"strconv"
	"time"

	"github.com/spf13/cobra"
)

func serveCommand() *cobra.Command {
	var host, dir string
	var port int
	cmd := &cobra.Command{
		Use:   "serve",
		Short: "Serve the playground",
		Args:  cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			listener, err := net.Listen("tcp", net.JoinHostPort(host, strconv.Itoa(port)))
			if err != nil {
				return fmt.Errorf("%w; choose another port with --port", err)
			}
			_, bound, _ := net.SplitHostPort(listener.Addr().String())
			fmt.Fprintf(cmd.OutOrStdout(), "Pivot Playground is at http://%s/\n", net.JoinHostPort(host, bound))
			server := &http.Server{Handler: http.FileServer(http.Dir(dir)), ReadHeaderTimeout: 10 * time.Second}
			context.AfterFunc(cmd.Context(), func() { _ = server.Close() })
			if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
				return err
			}
			return nil
		},
	}
	cmd.Flags().StringVar(&host, "host", "localhost", "address to listen on")
	cmd.Flags().IntVar(&port, "port", 8080, "port to listen on; 0 takes a free one")
	cmd.Flags().StringVar(&dir, "dir", "dist", "folder that holds the site")
	return cmd
}
