from rf_exposure.cli.main import run

if __name__ == "__main__":
    run()
